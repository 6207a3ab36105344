from ..models.cues.settings import CueSettings as CueSettings
