"""The views of those chapters that are too long for one page script."""
