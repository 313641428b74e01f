"""FRAME, E. De Smet's Fire Risk Assessment Method for Engineering.

Answers to a questionnaire get scores, the scores give factors, and the factors give three risks: for
property, people and activities. This is not the official FRAME software.
"""
