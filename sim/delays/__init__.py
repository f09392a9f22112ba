"""How late trains and riders are: profiles, their fitting, random draws and what-ifs."""
