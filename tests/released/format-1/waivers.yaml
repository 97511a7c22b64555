format: 1
kind: waivers
waivers:
  - rule: stress.membrane
    connection: WH-FLG-001
    revision: B                # optional
    load: waves                # optional
    utilization: 1.02          # the most that is accepted
    reason: Within the API limit, and reached twice a year.
    approver: Technical authority, wellheads
    expires: 2099-12-31
