"""What a page shows, where that takes several chapters or models at once: a module for each such page.

A page that needs only one chapter takes its result from that chapter's own module.
"""
