"""Distributions, sampling and estimates of probability; no fire engineering."""
