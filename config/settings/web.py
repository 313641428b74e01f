"""The web server of `brandconcept serve`."""

from config.settings.variables import variable
from config.web.process_count import default_processes, parse_processes

WEB_PROCESSES = variable("BRANDCONCEPT_WEB_PROCESSES", parse_processes, str(default_processes()))
