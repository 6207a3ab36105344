"""From a question to an indicator's query, by matching words. It calls no outside service."""
