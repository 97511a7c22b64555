format: 1
kind: rotary_shouldered
id: TJ-NC46-FE
revision: A
title: NC46 tool joint in a dogleg
environment: air
material: {grade: 42CrMo4}
fatigue: {design_factor: 3}

loads:
  - name: drilling the build section
    stress_cycle: {file: data/tool-joint-roots.csv}
    count: 4e5 total
