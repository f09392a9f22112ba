"""Text to a request, a change or a question. Begin at reading.py, which runs the steps in their order:

grammar/  tokens, the vocabulary, and the grammar of numbers, times and dates
lattice/  every way to read each stretch of tokens, and the cheapest path through them
scoring/  sentence patterns from data/language score each span's role and the message's intent
slots/    names are linked to places, and the roles fill a request, what-ifs and questions

No step changes what an earlier one made, and no word of any language is in the code.
"""
