# The thread sizes that `boltcheck size` tries. It takes the first series that has the spec's own thread.
# They are only candidates: each goes through every rule, the one on thread series included.
format: 1
kind: rules
applies_to: all
sizing:
  thread_series:
    studs: [
      1/4-20 UNC, 5/16-18 UNC, 3/8-16 UNC, 7/16-14 UNC, 1/2-13 UNC, 9/16-12 UNC, 5/8-11 UNC, 3/4-10 UNC, 7/8-9 UNC,
      1-8 UNC, 1 1/8-8 UN, 1 1/4-8 UN, 1 3/8-8 UN, 1 1/2-8 UN, 1 5/8-8 UN, 1 3/4-8 UN, 1 7/8-8 UN, 2-8 UN, 2 1/4-8 UN,
      2 1/2-8 UN, 2 5/8-8 UN, 2 3/4-8 UN, 3-8 UN, 3 1/4-8 UN, 3 1/2-8 UN, 3 3/4-8 UN, 3 7/8-8 UN, 4-8 UN]
    unified coarse: [
      3/4-10 UNC, 7/8-9 UNC, 1-8 UNC, 1 1/8-7 UNC, 1 1/4-7 UNC, 1 3/8-6 UNC, 1 1/2-6 UNC, 1 3/4-5 UNC, 2-4.5 UNC,
      2 1/4-4.5 UNC, 2 1/2-4 UNC, 2 3/4-4 UNC, 3-4 UNC, 3 1/4-4 UNC, 3 1/2-4 UNC, 3 3/4-4 UNC, 4-4 UNC]
    unified fine: [
      1/4-28 UNF, 5/16-24 UNF, 3/8-24 UNF, 7/16-20 UNF, 1/2-20 UNF, 9/16-18 UNF, 5/8-18 UNF, 3/4-16 UNF, 7/8-14 UNF,
      1-12 UNF, 1 1/8-12 UNF, 1 1/4-12 UNF, 1 3/8-12 UNF, 1 1/2-12 UNF]
    metric coarse: [
      M3x0.5, M4x0.7, M5x0.8, M6x1, M8x1.25, M10x1.5, M12x1.75, M14x2, M16x2, M18x2.5, M20x2.5, M22x2.5, M24x3, M27x3,
      M30x3.5, M33x3.5, M36x4, M39x4, M42x4.5, M45x4.5, M48x5, M52x5, M56x5.5, M60x5.5, M64x6, M68x6, M72x6, M76x6,
      M80x6, M90x6, M100x6]
    metric fine: [
      M8x1, M10x1.25, M12x1.25, M14x1.5, M16x1.5, M18x1.5, M20x1.5, M22x1.5, M24x2, M27x2, M30x2, M33x2, M36x3, M39x3,
      M42x3, M45x3, M48x3, M52x4, M56x4, M60x4, M64x4, M68x4, M72x4, M76x4, M80x4, M90x4, M100x4]
