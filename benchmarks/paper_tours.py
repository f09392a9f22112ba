"""Every solver on the ten Kuala Lumpur tours of Leong et al., 2016 (doi:10.1371/journal.pone.0166064).

On today's network and typical times. The peer is brute force, as it is in the paper.
"""

from datetime import UTC, datetime, timedelta

from planner.model.itinerary import Visit
from planner.model.options import Options, SolverName
from planner.model.request import Request, Stop
from planner.network.loading import load_network
from planner.network.model import Network
from planner.planning.plan import plan

# As the paper prints them: "Chow Sow Lin" is its spelling of Chan Sow Lin.
TOURS = (
    "Kajang → Serdang → Mid Valley → KL Sentral → Kajang",
    "Taman Jaya → KLCC → Bandaraya → Bank Negara → Taman Jaya",
    "Mid Valley → Bandar Tun Razak → Chow Sow Lin → Serdang → Mid Valley",
    "Jalan Templer → Petaling → Pasar Seni → Salak Selatan → Jalan Templer",
    "Abdullah Hukum → Bangsar → Mid Valley → Plaza Rakyat → PWTC → KLCC → Abdullah Hukum",
    "Sungai Buloh → Kepong → Mid Valley → Serdang → Bukit Jalil → Sungai Buloh",
    "Segambut → Bank Negara → Mid Valley → Cheras → UKM → Segambut",
    "Plaza Rakyat → Dang Wangi → Kampung Baru → Pasar Seni → Kuala Lumpur → PWTC → Plaza Rakyat",
    "Raja Chulan → Plaza Rakyat → Bandaraya → Wangsa Maju → Kuala Lumpur → Angkasapuri → Taman Jaya"
    " → Raja Chulan",
    "Ampang Park → Wangsa Maju → Dang Wangi → Bandaraya → Kuala Lumpur → Kerinchi → Ampang Park",
)
SOLVERS: tuple[SolverName, ...] = ("brute-force", "exact", "auto", "colony", "paper", "greedy")
SEEDS = range(10)
NOW = datetime(2027, 3, 9, 1, tzinfo=UTC)


def travel_seconds(tour: str, network: Network, solver: SolverName, seed: int = 0) -> int:
    """Without the stays, which the paper does not have."""
    start, *stops, _ = tour.split(" → ")
    options = Options(solver, typical=True, now=NOW, seed=seed)
    itinerary = plan(Request(start, tuple(map(Stop, stops))), network, options)
    assert itinerary.fits, tour
    return (itinerary.duration - itinerary.time_spent(Visit)) // timedelta(seconds=1)


def table(network: Network) -> str:
    times = [[travel_seconds(tour, network, solver) for solver in SOLVERS] for tour in TOURS]
    rows = [["Tour", *(f"`{solver}`" for solver in SOLVERS)], ["---", *["---:"] * len(SOLVERS)]]
    for tour, row in zip(TOURS, times, strict=True):
        cells = [f"{time:,}" if time == row[0] else f"**{time:,}**" for time in row]
        rows.append([", ".join(tour.split(" → ")[:-1]), *cells])
    columns = range(len(SOLVERS))
    for name, margin in (("Equal to brute force", 0), ("Within 3 minutes of it", 180)):
        rows.append([name, *(f"{sum(r[c] - r[0] <= margin for r in times)} of 10" for c in columns)])
    excess = (sum(row[column] / row[0] - 1 for row in times) / len(times) for column in columns)
    rows.append(["Mean excess", *(f"{share:.1%}" for share in excess)])
    return "\n".join(f"| {' | '.join(row)} |" for row in rows)


def over_seeds(network: Network, solver: SolverName) -> str:
    best = {tour: travel_seconds(tour, network, "brute-force") for tour in TOURS}
    counts = [sum(travel_seconds(t, network, solver, seed) == best[t] for t in TOURS) for seed in SEEDS]
    span = f"{min(counts)}" if min(counts) == max(counts) else f"{min(counts)} to {max(counts)}"
    return f"- `{solver}` equals brute force on {span} of 10, over {len(SEEDS)} seeds."


def main() -> None:
    network = load_network("klang-valley")
    print("Seconds of travel on typical times, with seed 0. Bold is longer than the optimum.\n")
    print(table(network), "", over_seeds(network, "colony"), over_seeds(network, "paper"), sep="\n")


if __name__ == "__main__":
    main()
