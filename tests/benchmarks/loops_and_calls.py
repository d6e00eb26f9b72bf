"""The twin of loops_and_calls.ysl."""


def fibonacci(n: int) -> int:
    return n if n < 2 else fibonacci(n - 1) + fibonacci(n - 2)


def collatz(n: int) -> int:
    steps = 0
    while n != 1:
        n = n // 2 if n % 2 == 0 else 3 * n + 1
        steps += 1
    return steps


def main() -> None:
    total = fibonacci(30)
    for n in range(1, 30000):
        total += collatz(n)
    print(total)


if __name__ == "__main__":
    main()
