from ..models.cues.settings import CueCounter, CueRule, CueSettings

__all__ = ["CueCounter", "CueRule", "CueSettings"]
