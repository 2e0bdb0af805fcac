"""The printed tables set against ours, and the evidence for each misprint."""
