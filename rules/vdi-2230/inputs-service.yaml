# How the bolt is tightened, and what it then has to bear.
format: 1
kind: rules
applies_to: vdi_2230
sections:
  friction: {title: Friction, description: The coefficients of friction., required: true, schema_name: VdiFriction}
  tightening: {title: Tightening, description: How the bolt is tightened., required: true, schema_name: VdiTightening}
  loads: {title: Loads, description: The working loads on this one bolt's share of the joint., schema_name: VdiLoads}
  loads.axial: {title: Axial load, description: The load along the bolt. Tension is positive., schema_name: VdiAxialLoad}
  service_temperature:
    title: Service temperature
    description: The temperatures of the joint. Without them, it stays as warm as when it was tightened.
    schema_name: VdiTemperature
inputs:
  friction.thread:
    type: friction
    required: true
    title: Friction in the thread
    description: The least coefficient of friction in the thread, or its range as min and max.
    usual: &friction [0.04, 0.4]
  friction.thread_min: {part: friction.thread.min, title: Least friction in the thread, symbol: "μ_G,min"}
  friction.thread_max: {part: friction.thread.max, title: Highest friction in the thread, symbol: "μ_G,max"}
  friction.head:
    type: friction
    title: Friction under the head or nut
    description: The same under the head or nut that is turned. It is that in the thread unless given.
    usual: *friction
  friction.stated_head_min: {part: friction.head.min, title: Stated least friction under the head or nut, symbol: "μ_K,min"}
  friction.stated_head_max: {part: friction.head.max, title: Stated highest friction under the head or nut, symbol: "μ_K,max"}
  friction.interface:
    type: number
    sign: positive
    below: 1
    title: Stated friction between the plates
    symbol: μ_T
    description: The least coefficient of static friction between the plates. The default is too high for oiled or PTFE faces.
    usual: [0.04, 0.7]

  tightening.method:
    type: choice
    choices: [torque, torque_tested, impact_wrench, elongation, ultrasonic, tensioner, yield_control]
    also: {torque wrench: torque, by feel: impact_wrench, hydraulic: tensioner, angle: yield_control, angle control: yield_control}
    required: true
    title: Tightening method
    description: How the preload is controlled, which sets its scatter.
  tightening.factor:
    type: number
    at_least: 1
    title: Stated tightening factor
    symbol: α_A
    description: The highest preload over the lowest. It is the top of the method's range unless given.
    usual: [1, 5]
  tightening.utilization:
    type: number
    sign: positive
    at_most: 1
    default_from: vdi.usual_utilization
    title: Share of the yield strength used in tightening
    symbol: ν
    description: The share of the yield strength that tension and torsion together may use while the bolt is tightened.
    usual: [0.1, 1]
  tightening.torque:
    type: moment
    title: Stated tightening torque
    symbol: M_A
    description: The highest torque that the drawing allows. Leave it out to have it worked out.
    usual: [0.1 N·m, 500 kN·m]
  tightening.max_preload:
    type: force
    title: Stated highest preload
    symbol: F_M
    description: The highest preload that tightening can leave, in the place of a torque.
    usual: [0.1 kN, 30 MN]
  tightening.prevailing_torque:
    type: moment
    sign: not_negative
    default: 0 N·m
    title: Prevailing torque
    symbol: M_Ü
    description: The least torque that a locking nut or thread takes before it clamps.
    usual: [0 N·m, 5 kN·m]
  tightening.turned:
    type: choice
    choices: [nut, head]
    default: nut
    title: Part that is turned
    description: Which end of a through bolt is turned.

  loads.axial.max:
    type: force
    sign: any
    required: true
    title: Highest axial load
    symbol: F_A,max
    description: The highest axial working load, with any thrust from pressure.
    usual: &force [-10 MN, 10 MN]
  loads.axial.min:
    type: force
    sign: any
    default: 0 N
    title: Lowest axial load
    symbol: F_A,min
    description: The lowest axial working load. For a load that never changes, give the same as max.
    usual: *force
  loads.transverse:
    type: force
    sign: not_negative
    default: 0 N
    title: Transverse load
    symbol: F_Q
    description: The highest load across the bolt, which friction between the plates must carry.
    usual: &size [0 N, 10 MN]
  loads.torque:
    type: moment
    sign: not_negative
    default: 0 N·m
    title: Torque about the bolt
    symbol: M_Y
    description: The highest torque about the bolt's axis, which friction between the plates must carry.
    usual: &moment [0 N·m, 500 kN·m]
  loads.transverse_alternates:
    type: flag
    default: true
    title: The transverse load alternates
    negative: The transverse load is static
    description: Whether the transverse load or the torque alternates, which calls for more safety against slip.
  loads.bending_moment:
    type: moment
    sign: not_negative
    default: 0 N·m
    title: Bending moment
    symbol: M_B
    description: A moment on the contact face besides that of the axial load's offset. It is taken to act either way.
    usual: *moment
  loads.pressure:
    type: pressure
    sign: not_negative
    default: 0 MPa
    title: Pressure to be sealed
    symbol: p_i,max
    description: The highest pressure that the contact face must seal. Its thrust belongs in the axial load.
    usual: [0 MPa, 300 MPa]
  loads.clamp:
    type: force
    sign: not_negative
    default: 0 N
    title: Stated least clamp load
    symbol: F_K,min
    description: A clamp load that must remain for some other reason.
    usual: *size
  loads.cycles:
    type: number
    at_least: 1
    title: Load cycles
    symbol: N_Z
    description: How often the axial load alternates in the whole life. Without it, the bolt must last for ever.
    usual: [1, 1e12]

  environment:
    type: choice
    choices: [air, water, seawater, seawater_cp]
    also: {seawater with cp: seawater_cp}
    default: air
    title: Environment
    description: What surrounds the threads in service. The limits of VDI 2230 are for air.
  service_temperature.min:
    type: temperature
    default_from: service_temperature.assembly
    title: Lowest service temperature
    symbol: T_min
    description: The lowest temperature of the bolt in service.
    usual: &temperature [-200 °C, 700 °C]
  service_temperature.max:
    type: temperature
    required: true
    title: Highest service temperature
    symbol: T_max
    description: The highest temperature of the bolt in service.
    usual: *temperature
  service_temperature.assembly:
    type: temperature
    default: 20 °C
    title: Temperature at assembly
    symbol: T_0
    description: The temperature at which the bolt is tightened.
    usual: [-40 °C, 60 °C]
  service_temperature.plates_warmer_by:
    type: temperature_difference
    default: 0 K
    title: Lead of the plates' temperature
    symbol: ΔT_PS
    description: How much warmer than the bolt the plates can be at times. It is negative if they are colder.
    usual: [-200 K, 200 K]
