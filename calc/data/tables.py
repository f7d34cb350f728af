"""Tables and figure readings from Korewa-Borowicz, in the book's own units."""

TURBINE_OIL = ((20.0, 43.4, 0.0291), (50.0, 7.2, 0.0047), (100.0, 1.93, 0.0010))
"""(°C, °E, kgf·s/m² as printed), after Schiebel and Körner."""

KIESSKALT = ((20.0, 0.1965, 1.00239), (50.0, 0.0318, 1.00194), (80.0, 0.00866, 1.00147), (100.0, 0.00442, 1.001195))
"""(°C, kgf·s/m², a) for Veedol mineral oil, with the erratum `kiesskalt` applied."""
KIESSKALT_SOLID = 1050
"""The pressure, in at, that turned this oil plastic at 20 °C."""

STRIBECK_BEARING = (70, 230)
"""d and l in mm. Stribeck published no clearance."""
STRIBECK_RUNS = (
    ("I", 47, 760, 0.43, 0.00873, 0.024),
    ("II", 56, 1100, 0.43, 0.00428, 0.024),
    ("III", 66, 760, 15.1, 0.002405, 0.0028),
    ("IV", 71, 1100, 7.5, 0.00190, 0.0045),
)
"""(run, °C, rpm, kgf/cm², kgf·s/m², measured μ), from Problem 1."""
STRIBECK_MEAN_FACTOR = 2.61
"""The mean k of Stribeck's tests, as Gümbel evaluated them."""

ROUGHNESS = (
    ("Korewa-Borowicz", "ordinary finish, white metal", 5.0, 15.0),
    ("Korewa-Borowicz", "ordinary finish, bronze", 5.0, 20.0),
    ("Korewa-Borowicz", "fine finish, white metal", 1.0, 2.0),
    ("Korewa-Borowicz", "fine finish, bronze", 1.0, 4.0),
    ("Kiesskalt", "carbon steel in white metal, 90 mm", 3.0, 6.0),
    ("Moszyński", "carefully turned", 10.0, 10.0),
    ("Moszyński", "emeried journal, reamed shell", 8.0, 8.0),
    ("Moszyński", "ground journal, carefully reamed shell", 5.0, 5.0),
    ("Moszyński", "carefully ground", 3.0, 3.0),
    ("Moszyński", "polished", 2.0, 2.0),
)
"""(author, finish, δ of the journal, Δ of the shell) in µm. Moszyński lists twice these."""
SAWWIN = (("precise", (2.0, 0.02), (4.0, 0.032)), ("very precise", (0.0, 0.02), (2.0, 0.02)))
"""2δ and 2Δ in µm, each as a + b·d with d in mm."""

RADIATION_READINGS = (
    (12.0, 0.0014), (19.4, 0.0017), (30.4, 0.0018), (40.0, 0.0018), (50.0, 0.00192), (52.8, 0.0020),
    (77.5, 0.00235), (100.0, 0.0028), (114.3, 0.0031), (120.0, 0.0033), (140.0, 0.0040), (160.0, 0.0047),
)  # fmt: skip
"""Lasche's fig. 32 as the text and Problems 8 and 9 read it: (Δt in K, ζ in kgf·m/(s·cm²·K))."""
HEAT_NUMBER_READINGS = ((2.15, 2.0), (30.0, 3.75), (47.1, 3.75), (60.0, 3.93))
"""Figs 33–34: (u in m/s, ρ)."""
LASCHE_KIESER = ((30.0, 6.5, 60.0, 0.0095), (60.0, 6.5, 85.0, 0.00718))
"""Two turbine-bearing tests: (m/s, kgf/cm², °C, μ)."""
KAMMERER = ((125.0, 2.72), (25.0, 4.10), (15.0, 6.00))
"""(kgf/cm², m/s) at which one uncooled bearing reached the same temperature."""

AEG_SHIMS = (
    (60, 60.4, 0.3, 0.15, 2.0, 6),
    (80, 80.4, 0.3, 0.15, 2.0, 6),
    (100, 100.5, 0.4, 0.2, 2.0, 6),
    (160, 160.7, 0.5, 0.25, 2.0, 6),
    (200, 200.8, 0.6, 0.3, 2.5, 6),
    (300, 301.0, 0.7, 0.35, 2.5, 6),
    (400, 401.4, 1.1, 0.55, 3.0, 6),
    (500, 501.8, 1.4, 0.70, 3.0, 6),
)
"""(d, bored D, shim s₁, shim s₂, a, r) in mm, after Kraft. The last three refer to lost fig. 42a."""

KARLSRUHE = (
    (40, 0.0595, 0.835), (60, 0.0664, 0.843), (80, 0.0712, 0.851), (100, 0.0752, 0.859),
    (150, 0.0831, 0.877), (250, 0.0949, 0.908), (400, 0.1075, 0.970),
)  # fmt: skip
"""(d in mm, h in mm, ηn/p at the limit of full film, in no stated units). Doubtful."""

LIMIT_TESTS = (
    ("Wells", (7.7, 20.0), "13.7 to 50 m/s: μ hardly changed with speed or pressure"),
    ("Büche", (17.85, 89.4), "d 70, l 80 mm: first contact lies at the least μ only under light loads"),
)
"""(author, range of p in kgf/cm², what was found)."""
