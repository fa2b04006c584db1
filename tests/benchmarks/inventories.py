"""The made-up tables that the benchmarks run on."""

import numpy as np

SLAB_HEADER = (
    *("橋名", "支間(m)", "床版厚(mm)", "設計基準強度(N/mm2)", "鉄筋の種類", "主鉄筋", "配力筋"),
    *("床版の区分", "舗装厚(mm)", "大型車交通量", "段差(mm)", "管理番号"),
)


def slabs(count):
    """No two are alike, and nearly every number in them differs."""
    random = np.random.default_rng(1)
    for start in range(0, count, 10_000):
        draws = random.random((min(10_000, count - start), 10)).tolist()
        for k, (a, b, c, d, e, f, g, h, i, j) in enumerate(draws, start):
            yield (
                f"第{k}号橋",
                f"{1.5 + 2.5 * a:.5f}",
                f"{180 + 100 * b:.2f}",
                f"{21 + 19 * c:.3f}",
                ("SD295", "SD345")[d < 0.5],
                f"D{(16, 19, 22)[int(3 * e)]}@{100 + int(100 * f)}",
                f"D{(13, 16, 19)[k % 3]}@{100 + int(150 * g)}",
                ("単純版", "連続版")[k % 2],
                f"{50 + 30 * h:.1f}",
                int(4000 * i),
                f"{30 * j:.1f}" if j > 0.5 else "",
                f"A-{k:07d}",
            )


def ledger(count):
    """Decks that all differ. One in fifty has bars that are unknown, and one in fifty no truck count."""
    yield (
        "管理番号",
        "橋名",
        "架設年次",
        "床版支間(m)",
        "床版厚(mm)",
        "設計基準強度(N/mm2)",
        "主鉄筋",
        "配力鉄筋",
        "大型車交通量",
        "漏水",
    )
    draw = np.random.default_rng(1)
    for k in range(count):
        span, thickness, strength, trucks = draw.uniform((1.8, 170, 21, 100), (3.6, 260, 36, 4000)).round(3).tolist()
        main = "不明" if k % 50 == 7 else f"D{(16, 19, 22)[k % 3]}@{100 + k % 83}"
        traffic = "" if k % 50 == 9 else round(trucks), "有無"[k % 7 > 1]
        yield f"{k:07d}", f"第{k}号橋", 1960 + k % 61, span, thickness, strength, main, f"D13@{100 + k % 151}", *traffic
