"""The job queue and the workers."""

from typing import Any

from config.settings.base import DATA_DIR
from config.settings.variables import env

CELERY_BROKER_URL = env.str("REDIS_URL", default="") or "filesystem://"
CELERY_BROKER_TRANSPORT_OPTIONS: dict[str, Any] = {"socket_connect_timeout": 2}
if CELERY_BROKER_URL == "filesystem://":
    CELERY_BROKER_TRANSPORT_OPTIONS = {
        "data_folder_in": str(DATA_DIR / "queue"),
        "data_folder_out": str(DATA_DIR / "queue"),
        "control_folder": str(DATA_DIR / "queue-control"),
        "polling_interval": 0.1,
    }
    # With a limit, this transport stalls for two seconds whenever the worker is full.
    CELERY_WORKER_PREFETCH_MULTIPLIER = 0
else:
    CELERY_WORKER_PREFETCH_MULTIPLIER = 1
CELERY_TASK_DEFAULT_QUEUE = env.str("BRANDCONCEPT_QUEUE", default="brandconcept")
CELERY_TASK_IGNORE_RESULT = True
CELERY_TASK_PUBLISH_RETRY = False
CELERY_WORKER_ENABLE_REMOTE_CONTROL = False
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
WORKER_HEARTBEAT_S = env.float("BRANDCONCEPT_HEARTBEAT_S", default=3.0)
