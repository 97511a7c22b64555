format: 1
kind: rules
families:
  applicability: Applicability
  material: Material
  preload: Preload
  stress: Stress
  fatigue: Fatigue
  scc: Stress corrosion
  shakedown: Shakedown
