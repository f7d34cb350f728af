"""The course: each page's address, its title, and the question that it answers."""

HOME = "check"
COURSE = {
    "Start": {
        "check": ("Check a bearing", "Does this bearing float, how thick is its film, and what does it lose to friction?"),
        "start_up": ("Start-up", "What happens between standstill and full speed?"),
        "problems": ("Worked problems", "Do the printed answers hold when they are worked again?"),
        "practice": ("Practice", "Can you work it out yourself?"),
    },
    "Fundamentals": {
        "viscosity": ("Viscosity", "How thick is the oil, and how do heat and pressure change it?"),
        "friction": ("Friction models", "Which friction formula agrees with measurement?"),
        "film": ("Film and clearance", "Where does the journal run, and which clearance and pressure suit it?"),
        "mixed_friction": ("Mixed friction", "At which speed does the journal lift off, and what is the friction below it?"),
    },
    "Journal bearings": {
        "fits": ("Finish and fits", "Does the film clear the roughness at both ends of a real fit?"),
        "strength": ("Journal strength", "Is the journal strong enough for its load?"),
        "heat": ("Heat", "How hot does the bearing run, and does it need cooling?"),
        "limits": ("Operating limits", "Which pressures and speeds does the book permit this bearing?"),
        "construction": ("Construction", "Which bore do AEG's shims give, and how should a shell be built?"),
        "materials": ("Materials and lubricants", "Which materials have been shown to take this pressure and speed?"),
        "critical_speeds": ("Critical speeds", "Will the rotor run quietly on its oil film, or whirl?"),
        "bores": ("Bores and pressure", "How is the pressure spread, and what does the bore's shape change?"),
        "trust": ("Trusting the old formulas", "Where are Schiebel and Gümbel right?"),
        "design": ("Design a bearing", "Which length, fit and oil will carry this load at this speed?"),
    },
    "Thrust bearings": {
        "collar": ("Collar thrust bearings", "Can plain collars take this thrust, and how many are needed?"),
        "michell": ("Michell thrust bearings", "Do tilting pads carry this thrust on a thick enough film?"),
    },
    "Other friction": {
        "ball_pivot": ("Ball pivot", "What moment does it take to turn a loaded ball in its socket?"),
        "ropes": ("Rollers, ropes and pulleys", "How much of a pull is lost to stiff rope and rubbing pins?"),
        "machines": ("Six simple machines", "What force does it take, and does the mechanism lock itself?"),
    },
    "Your data": {
        "compare": ("Compare measurements", "How do your friction runs compare with the models?"),
        "batch": ("Check many bearings", "Which bearings on your list need attention first?"),
        "save": ("Save, share and report", "How do you keep this bearing, pass it on, or hand it in?"),
    },
    "Reference": {
        "glossary": ("Glossary", "What does each symbol mean, and what does the book call it?"),
        "sources": ("Sources and errata", "Where does all this come from, and where do the sources mislead?"),
    },
}  # fmt: skip
PAGES = {address: page for pages in COURSE.values() for address, page in pages.items()}
