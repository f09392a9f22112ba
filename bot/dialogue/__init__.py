"""What the bot answers to each kind of message, whatever carries it."""
