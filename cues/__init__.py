"""Kanban cues: what a card's colour and counters are, for one viewer.

settings    what a manager or a developer has chosen for a model
states      the colours in their order of priority, told from a card's metrics
conditions  the same states as domains, for the legend and its filter
metrics     a batch of records to their metrics, in a fixed number of statements
legend      the states counted over a whole search
"""
