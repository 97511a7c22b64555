format: 1
kind: rules
families:
  applicability: Applicability
  preload: Preload
  stress: Stress
  fatigue: Fatigue
  scc: Stress corrosion
  shakedown: Shakedown
