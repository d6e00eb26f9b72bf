"""One line for each figure, with its target and whether it is met."""


class Report:
    def __init__(self) -> None:
        self.misses = 0

    def figure(self, label: str, value: str) -> None:
        print(f"  {label:<52}{value:>14}", flush=True)

    def time(self, label: str, seconds: float) -> None:
        self.figure(label, f"{seconds * 1000:.2f} ms")

    def at_least(self, label: str, value: float, target: float, unit: str = "x") -> None:
        self.verdict(label, f"{value:.2f} {unit}", f"at least {target:g}", value >= target)

    def at_most(self, label: str, value: float, target: float, unit: str = "x") -> None:
        self.verdict(label, f"{value:.2f} {unit}", f"at most {target:g}", value <= target)

    def verdict(self, label: str, value: str, target: str, met: bool) -> None:
        self.misses += not met
        print(f"  {label:<52}{value:>14}   {target:<14}{'pass' if met else 'MISS'}", flush=True)
