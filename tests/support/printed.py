"""The results of the pulp and paper guide's worked examples, section 5: kg/year and code. Zero is "negligible"."""

PRINTED_RESULTS = {
    "kraft-mill": {"NMVOC": (870_000, "E"), "CH4": (37_700, "C"), "PM10": (263_000, "E")},
    "board-mill": {
        "NOx": (14_000, "M"),
        "CO": (2_720, "M"),
        "CO2": (15_900_000, "C"),
        "CH4": (399, "C"),
        "NMVOC": (1_430, "C"),
        "SOx": (0, "C"),
        "PM10": (0, "C"),
    },
    "mill-landfill": {"CH4": (568_000, "C")},
}
