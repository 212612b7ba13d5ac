"""Times the native solvers on the systems of a finished run.

    splitflow bench --export -o RUN ...
    python3 scripts/peers RUN
    splitflow report RUN

The rows go to RUN/peers, with the forks and threads of RUN, and the same command resumes. To time the peers in the
same rounds as the backends, which is fairer, use splitflow bench --peers.
"""
import argparse
import os
import sys
from pathlib import Path


def main() -> None:
    parser = argparse.ArgumentParser("peers", description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("run", type=Path, help="a folder of bench --export, made on this machine")
    parser.add_argument("--peer", nargs="+", default=["all"], help="default: all that are installed")
    parser.add_argument("--timeout", type=float, help="seconds for one solve; default: that of RUN, and at least 60")
    options = parser.parse_args()
    scripts = Path(__file__).resolve().parent.parent
    in_checkout = scripts / "splitflow"
    launcher = in_checkout if in_checkout.exists() else scripts.parent / "bin" / "splitflow"
    flags = [f"--python={sys.executable}", f"--peers={','.join(options.peer)}"]
    if options.timeout is not None:
        flags.append(f"--timeout={options.timeout}")
    os.execv(launcher, [str(launcher), "peers", *flags, "--", str(options.run)])


if __name__ == "__main__":
    main()
