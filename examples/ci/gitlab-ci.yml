# A CI job for a repository that keeps its specs in connections/, and the gate's files in a protected folder gate/.
# It runs on a runner that has boltcheck installed. Any exit code but 0 stops the pipeline.
bolts:
  script:
    - boltcheck rules test gate/rules
    - >
      boltcheck check connections --rules gate/rules --waivers gate/waivers.yaml
      --out results --junit results/junit.xml --sarif results/boltcheck.sarif
  artifacts:
    when: always
    paths: [results]
    reports:
      junit: results/junit.xml
