"""One signal, one histogram and one pair of stress states, in the layouts that programs in this field export."""

import pytest

from table_support import TENSOR, TENSOR_UNITS, asks_about_columns, check_table, cubes, tensor_figures

SIGNAL = (500, 560, 520, 580, 510, 540)
SIGNAL_CUBES = 40**3 + (80**3 + 70**3 + 30**3) / 2  # one whole cycle, and a residue of three halves
BINS = ((20, 500), (40, 30), (60, 2))
BIN_CUBES = 500 * 20**3 + 30 * 40**3 + 2 * 60**3
MPA = {"units": {"axial": "MPa"}}


def samples(row, mark="."):
    lines = (row.format(n=n + 1, i=n, t=n / 2, s=float(s), o=n * 7 % 5 + 0.25) for n, s in enumerate(SIGNAL))
    return "".join(line.replace(".", mark).replace("·", ".") + "\n" for line in lines)


def bins(row):
    return "".join(
        row.format(n=n + 1, low=high - 20, r=high, a=high // 2, c=c) + "\n" for n, (high, c) in enumerate(BINS)
    )


def named(column, **options):
    return {"columns": {"axial": column}, **options}


HISTORIES = {
    "OrcaFlex": (
        "Time History: Line1 Direct tensile stress at End A\n"
        "OrcaFlex 11.3a: Case 01.sim (modified 10:15 on 01/02/2024 by OrcaFlex 11.3a)\n\n"
        "Time (s)\tDirect tensile stress (MPa)\n" + samples("{t}\t{s}"),
        named("Direct tensile stress"),
    ),
    "OrcaFlex sheet": (
        ",Line1\nTime,Direct tensile stress\n,End A\n(s),(MPa)\n" + samples("{t},{s}"),
        named("Direct tensile stress"),
    ),
    "Flexcom": (
        " Flexcom 8.13 Timetrace Output\n Element 12, Local Node 1\n\n        Time      Axial Stress\n"
        "         (s)             (MPa)\n" + samples("  {t:10.4E}       {s:11.5E}"),
        {},
    ),
    "Instron Bluehill": (
        'Results Table 1\n,Specimen label,Maximum Load,Modulus\n,,(kN),(MPa)\n"1","A","12.5","205000"\n\n'
        "Time,Extension,Tensile stress\n(s),(mm),(MPa)\n" + samples('"{t}","{o}","{s}"'),
        named("Tensile stress"),
    ),
    "Instron settings": (
        'Specimen properties : Length,"50.0",mm\nSpecimen properties : Width,"12.5",mm\nTest : Rate 1,"2.0",mm/min\n\n'
        "Time,Extension,Tensile stress\n(s),(mm),(MPa)\n" + samples('"{t}","{o}","{s}"'),
        named("Tensile stress"),
    ),
    "Instron WaveMatrix": (
        '"Total Time (s)","Cycle Elapsed Time (s)","Total Cycles","Step","Position(8800 (0,1):Position) (mm)",'
        '"Stress(8800 (0,1):Load) (MPa)",\n' + samples("{t},{t},1,1,{o},{s},"),
        named("Stress(8800 (0,1):Load) (MPa)"),
    ),
    "Zwick": (
        '"Probe Nr.";1;""\n"Probendicke a0";2,5;"mm"\n"Probenbreite b0";12;"mm"\n'
        '"Prüfzeit";"Standardweg";"Spannung"\n"s";"mm";"N/mm²"\n' + samples("{t};{o};{s}", ","),
        named("Spannung"),
    ),
    "catman": (
        "HBM_CATMAN_DATAFILE_40\n\n15.01.2024\n10:15\nCHANNELS: 2\nSEPARATOR: 9\nMAXLINES: 6\n\n"
        "Time  1 - default sample rate CH=1\tStud 1 CH=2\ns\tMPa\n15.01.24 10:15:00\t15.01.24 10:15:00\n"
        "T0 = 15.01.24 10:15:00\tT0 = 15.01.24 10:15:00\ndt = 500 ms\tdt = 500 ms\n"
        "Serial No. (Electronics/CP) 0\tSerial No. (Electronics/CP) 9E5\n\n" + samples("{t}\t{s}", ","),
        named("Stud 1 CH=2"),
    ),
    "DIAdem": (
        "Name\tTime\tStud\nUnit\ts\tMPa\nLength\t6\t6\nMinimum\t0\t500\nMaximum\t2.5\t580\n" + samples("{n}\t{t}\t{s}"),
        named("Stud"),
    ),
    "Dewesoft": (
        "Data info\nFile name: C:\\Data\\Test_0001.dxd\nStart time: 1/15/2024 10:15:00.123\nNumber of channels: 1\n"
        "Sample rate: 2\nStore type: always fast\n\nEvents\nEvent Type\tEvent\tTime\tComment\n"
        "1\tstoring started\t0.0000000\t\n2\tstoring stopped\t2.5000000\t\n\nData1\nTime (s)\tAI 1 (MPa)\n"
        + samples("{t}\t{s}"),
        named("AI 1"),
    ),
    "PicoLog": ('"","Channel 1 Ave. (MPa)"\n' + samples('"00:00:0{i}","{s}"'), named("Channel 1 Ave.")),
    "PicoScope": ("Time,Channel A\n(s),(MPa)\n\n" + samples("{t},{s}"), named("Channel A")),
    "Keysight": (
        "Name:,Data Instr INSTR 1/15/2024 10:15:00\nOwner:,Lab\nAcquisition Date:,1/15/2024 10:15:00 AM\n"
        "&Instrument:,34970A,Address:,USB0,Modules:,1,Slot3:,34901A\nTotal Channels:,1\n"
        "Channel,Name,Function,Range,Resolution,Scale,Gain,Offset,Label\n101,Stud,DC Voltage,Auto,5.5,True,100,0,MPa\n"
        "Scan  Control:,Start Action:,Immediately,Stop Action:,User Terminated\n"
        "Scan,Time,101 <Stud> (MPa),Alarm 101\n" + samples("{n},1/15/2024 10:15:0{i}:250,{s},0"),
        named("101 <Stud>", ignore_others=True),
    ),
    "LabVIEW": (
        "LabVIEW Measurement\t\nSeparator\tTab\n***End_of_Header***\t\n\t\nChannels\t2\t\t\nSamples\t6\t6\t\n"
        "Y_Unit_Label\tMPa\tmm\t\nX_Dimension\tTime\tTime\t\nX0\t0,0E+0\t0,0E+0\t\nDelta_X\t0,5\t0,5\t\n"
        "***End_of_Header***\t\t\t\nX_Value\tStud\tGap\tComment\n" + samples("\t{s}\t{o}", ","),
        named("2"),
    ),
    "lines of hashes": (
        "#" * 60 + "\nTime,Axial stress\ns,MPa\n" + samples("{t},{s}") + "####\n# end\n" + "#" * 60,
        {},
    ),
    "Campbell": (
        '"TOA5","Rig","CR1000","1234","CR1000.Std.32","CPU:a.CR1","5678","Fast"\n"TIMESTAMP","RECORD","Stud"\n'
        '"TS","RN","MPa"\n"","","Smp"\n' + samples('"2024-01-15 10:15:0{i}",{i},{s}'),
        named("Stud"),
    ),
    "nCode": (
        "#HEADER\n#TITLES\nTime,Stud\n#UNITS\ns,MPa\n#DATATYPES\nDOUBLE,FLOAT\n#DATA\n" + samples("{t},{s}") + "#END\n",
        named("Stud"),
    ),
    "Abaqus XY": (
        "\n                X               S:S33 PI: BOLT-1 N: 12\n\n"
        + samples("          {t:8.3f}         {s:12.1f}")
        + "\n\n",
        named("2", **MPA),
    ),
    "ANSYS PRVAR": (
        "          ***** ANSYS POST26 VARIABLE LISTING *****\n\n      TIME          12 S   Z   \n"
        "                    SZ_2    \n" + samples("    {t:.4f}        {s:.3f}    "),
        named("2", **MPA),
    ),
    "Workbench": ("\tTime [s]\tMaximum [MPa]\n" + samples("{n}\t{t}\t{s:.0f}."), named("Maximum")),
    "COMSOL text": (
        "% Model:              bolt.mph\n% Version:            COMSOL 6.1.0.252\n"
        "% Date:               Jan 15 2024, 10:15\n% Table:              Table 1 - Point Evaluation 1\n"
        "% Time (s)               solid.sz (MPa), Point: 7\n" + samples("{t:<25}{s}"),
        named("2"),
    ),
    "COMSOL CSV": (
        '% Model,bolt.mph\n% Version,COMSOL 6.1.0.252\n% Date,"Jan 15 2024, 10:15"\n% Dimension,1\n% Nodes,6\n'
        "% Time (s),solid.sz (MPa)\n" + samples("{t},{s}"),
        named("solid.sz"),
    ),
    "LS-DYNA": (
        "Curveplot\nBolt model\nTime\nZ-stress\nElement no.\n12 #pts=6\n* Minval= 5.0e+02 at time= 0\n"
        "* Maxval= 5.8e+02 at time= 1.5\n" + samples("    {t:.6e}    {s:.6e}") + "endcurve\n",
        named("2", **MPA),
    ),
    "pandas": (",time [s],axial [MPa]\n" + samples("{i},{t},{s}"), {}),
    "pandas with dates": (",axial [MPa]\n" + samples("2024-01-15 10:15:0{i}+00:00,{s}"), {}),
    "pandas with durations": (",axial [MPa]\n" + samples("0 days 00:00:0{i},{s}"), {}),
    "pandas with two levels": (",time,axial\n,s,MPa\n" + samples("{i},{t},{s}"), {}),
    "pandas printed": ("   time [s]  axial [MPa]\n" + samples("{i}  {t:8}  {s:11}"), {}),
    "R write.csv": ('"","time","axial"\n' + samples('"{n}",{t},{s}'), MPA),
    "R write.table": ('"time" "axial"\n' + samples('"{n}" {t} {s}'), MPA),
    "Markdown": ("| time [s] | axial [MPa] |\n|---|---:|\n" + samples("| {t} | {s} |"), {}),
    "date and time apart": ("Date;Time;Axial [MPa]\n" + samples("15·01·2024;10:15:0{i};{s}", ","), {}),
    "times with spaces": ("Date Time Axial[MPa]\n" + samples("2024-01-15 10:15:0{i} {s}"), {}),
    "epoch": ("timestamp,axial_MPa\n" + samples("170531370{i},{s}"), {}),
    "status column": ("time [s],axial [MPa],status\n" + samples("{t},{s},OK"), {}),
    "statistics above": ("time [s],axial [MPa]\nMax,580\nMin,500\n" + samples("{t},{s}"), {}),
    "MATLAB": (samples("   {t:.7e}   {s:.7e}"), named("2", **MPA)),
}
HISTOGRAMS = {
    "Excel": ("Bin,Frequency\n" + bins("{r},{c}") + "More,0\n", {"columns": {"range": "Bin", "cycles": "Frequency"}}),
    "Excel with shares": (
        "Bin,Frequency,Cumulative %\n" + bins("{r},{c},9{n}.00%") + "More,0,100.00%\n",
        {"columns": {"range": "Bin", "cycles": "Frequency"}},
    ),
    "pandas intervals": ("range,count\n" + bins('"({low}, {r}]",{c}'), {}),
    "pandas float intervals": ("range,count\n" + bins('"({low}.0, {r}.0]",{c}'), {}),
    "R cut": ('"","range","Freq"\n' + bins('"{n}","({low},{r}]",{c}'), {"columns": {"cycles": "Freq"}}),
    "dashes": ("Stress range (MPa)  Number of cycles\n" + bins("{low} - {r}             {c}"), {}),
    "en dashes": ("Stress range (MPa);Cycles\n" + bins("{low}–{r};{c}"), {}),
    "edges": (
        "Bin No.,Range from,Range to,Cycles,Damage\n" + bins("{n},{low},{r},{c},1.{n}e-6") + "Total,,,532,\n",
        {},
    ),
    "two lines of names": ("Stress\tNumber of\nrange\tcycles\n(MPa)\t(-)\n" + bins("{r}\t{c}"), {}),
    "aligned lines of names": (
        "   Bin    Stress   Number of\n   No.     Range      Cycles\n           (MPa)\n  ----  --------  ----------\n"
        + bins("  {n:4}  {r:8}  {c:10}"),
        {},
    ),
    "amplitudes": ("Sea state,Stress amplitude,Cycles\n" + bins("Hs {n} m,{a},{c}"), {"units": {"amplitude": "MPa"}}),
    "labels and spaces": ("case range cycles\n" + bins("LC{n} {r} {c}"), {}),
}


@pytest.mark.parametrize("program", HISTORIES)
def test_a_history_is_read_as_it_is_exported(program, tmp_path):
    content, options = HISTORIES[program]
    result = check_table(tmp_path, "history", content, **options)
    assert cubes(result) == pytest.approx(SIGNAL_CUBES)
    assert not asks_about_columns(result)


@pytest.mark.parametrize("program", HISTOGRAMS)
def test_a_histogram_is_read_as_it_is_exported(program, tmp_path):
    content, options = HISTOGRAMS[program]
    result = check_table(
        tmp_path,
        "histogram",
        content,
        **{"units": {"range": "MPa"} if program != "edges" else {"from": "MPa", "to": "MPa"}} | options,
    )
    assert cubes(result) == pytest.approx(BIN_CUBES)
    assert not asks_about_columns(result)


# Two points in each of two steps. The second point has the larger cycle.
STEPS = (
    ((50, 190, 400, 12, -5, 3), (40, 180, 370, -9, 4, 2)),
    ((55, 195, 600, 14, -6, 4), (45, 170, 870, -19, 8, 1)),
)


def steps(top, row, bottom="", number="{:16.5E}", order=(0, 1, 2, 3, 4, 5)):
    text = ""
    for step, points in enumerate(STEPS, start=1):
        text += top.format(step=step)
        for point, stresses in enumerate(points, start=1):
            text += row.format(step=step, point=point, s="".join(number.format(stresses[at]) for at in order)) + "\n"
        columns = [[stresses[at] for stresses in points] for at in order]
        measures = {each.__name__: "".join(number.format(each(c)) for c in columns) for each in (min, max, sum)}
        text += bottom.format(**measures, ones=f"{1:16}" * 6)
    return text


ABAQUS_ORDER = (0, 1, 2, 3, 5, 4)
ABAQUS_TOP = (
    "*" * 80 + "\nField Output Report, written Mon Jan 15 10:15:0{step} 2024\n\nSource 1\n---------\n\n   ODB: a.odb\n"
    "   Step: Step-{step}\n   Frame: Increment      6: Step Time =    1.000\n\nLoc 1 : Values from source 1\n\n"
    'Output sorted by column "Label".\n\nField Output reported at nodes for part: PIN-1\n'
    "   Computation algorithm: EXTRAPOLATE_COMPUTE_AVERAGE\n   Averaged at nodes\n\n"
)
ABAQUS_NAMES = "".join(f"{'S.S' + axes:>16}" for axes in ("11", "22", "33", "12", "13", "23"))
ABAQUS_LOCATIONS = "          @Loc 1" * 6 + "\n" + "-" * 113 + "\n"
BY_NUMBER = {"columns": dict(zip(("element", "integration_point", *TENSOR[:4], "sxz", "syz"), "12345678", strict=True))}
TENSORS = {
    "Abaqus nodes": (
        steps(
            f"{ABAQUS_TOP}      Node Label{ABAQUS_NAMES}\n{' ' * 16}{ABAQUS_LOCATIONS}",
            "{point:16}{s}",
            "\n\n  Minimum       {min}\n     At Node    {ones}\n\n  Maximum       {max}\n     At Node    {ones}\n\n"
            "          Total {sum}\n\n\n",
            order=ABAQUS_ORDER,
        ),
        {},
    ),
    "Abaqus integration points": (
        steps(
            f"{ABAQUS_TOP}         Element             Int{ABAQUS_NAMES}\n"
            f"           Label              Pt{ABAQUS_LOCATIONS}",
            "               7{point:16}{s}",
            "\n\n  Minimum                       {min}\n      At Element                {ones}\n"
            "          Int Pt                {ones}\n\n  Maximum                       {max}\n"
            "      At Element                {ones}\n          Int Pt                {ones}\n\n"
            "           Total                {sum}\n\n\n",
            order=ABAQUS_ORDER,
        ),
        {},
    ),
    "Abaqus CSV": (
        "ODB Name,Step,Frame,Part Instance Name,Node Label,X,Y,Z,Section Name,Material Name,Section Point,"
        "S-Mises,S-S11,S-S22,S-S33,S-S12,S-S13,S-S23\n"
        + steps(
            "",
            'a.odb,Step-{step},"Increment 6: Step Time = 1.000",PIN-1,{point},1.5,{point}.5,0,"","","",300{s}',
            number=",{}",
            order=ABAQUS_ORDER,
        ),
        {},
    ),
    "ANSYS PRNSOL": (
        steps(
            " PRINT S    NODAL SOLUTION PER NODE\n\n  ***** POST1 NODAL STRESS LISTING *****\n"
            "  PowerGraphics Is Currently Enabled\n\n  LOAD STEP=     {step}  SUBSTEP=     1\n"
            "   TIME=    {step}.0000      LOAD CASE=   0\n  NODAL RESULTS ARE FOR MATERIAL   1\n\n"
            "    NODE    SX          SY          SZ          SXY         SYZ         SXZ\n",
            "{point:8}{s}",
            "\n MINIMUM VALUES\n NODE   {ones}\n VALUE  {min}\n\n MAXIMUM VALUES\n NODE   {ones}\n VALUE  {max}\n\n",
            number="{:12.5E}",
        ),
        {},
    ),
    "CalculiX": (
        steps(
            "\n stresses (elem, integ.pnt.,sxx,syy,szz,sxy,sxz,syz) for set ROOT and time  0.{step}000000E+01\n\n",
            "         7{point:4}{s}",
            order=ABAQUS_ORDER,
        ),
        BY_NUMBER,
    ),
    "CalculiX with steps": (
        steps(
            "\n                        S T E P       {step}\n\n\n                                INCREMENT     1\n\n\n"
            " stresses (elem, integ.pnt.,sxx,syy,szz,sxy,sxz,syz) for set ROOT and time  0.{step}000000E+01\n\n",
            "         7{point:4}{s}",
            order=ABAQUS_ORDER,
        ),
        BY_NUMBER,
    ),
    "Nastran": (
        steps("$ SUBCASE {step}\nGRID,SXX,SYY,SZZ,SXY,SYZ,SXZ\n", "{point}{s}", number=",{:.3E}").replace("E+", "+"),
        {},
    ),
    "COMSOL": (
        "% Model,pin.mph\n% Nodes,2\n% node,t,sxx,syy,szz,sxy,syz,sxz\n" + steps("", "{point},{step}{s}", number=",{}"),
        {},
    ),
    "steps parted by comments": (
        "node,sxx,syy,szz,sxy,syz,sxz\n" + steps("# step {step}\n", "{point}{s}", number=",{}"),
        {},
    ),
}


@pytest.mark.parametrize("program", TENSORS)
def test_stresses_are_read_as_they_are_exported(program, tmp_path):
    plain = "node," + ",".join(TENSOR) + "\n" + steps("", "{point}{s}", number=",{}")
    expected = tensor_figures(check_table(tmp_path, "stress_cycle", plain, units=TENSOR_UNITS))
    content, options = TENSORS[program]
    result = check_table(tmp_path, "stress_cycle", content, units=TENSOR_UNITS, **options)
    assert expected
    assert tensor_figures(result) == pytest.approx(expected)
    assert not asks_about_columns(result)
