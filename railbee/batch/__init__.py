"""Plans and simulates the tours of a spreadsheet, on one core, on all, or on a cluster."""
