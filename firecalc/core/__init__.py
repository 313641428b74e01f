"""The vocabulary that all of firecalc shares: inputs, results, warnings, messages, errors and analyses."""
