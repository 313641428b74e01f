"""The rules of the Besluit bouwwerken leefomgeving that are checked, a module to a section of the decree.

An allowance is given only where the input shows it, and the project's own data overrule a stated value.
"""
