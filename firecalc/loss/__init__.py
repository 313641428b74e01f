"""The expected loss: a plant's fire risk in money, after H. Johansson, Lund report 3100 (1998).

The fire frequency is shared out over parts of the plant, sources of ignition and type fires. Event trees lead
from each type fire to outcomes, which have a cost.
"""
