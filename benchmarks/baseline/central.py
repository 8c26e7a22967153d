"""Clarabel and HiGHS on a matrix model, each at its default settings and timed for its solve alone."""

from __future__ import annotations

import time

import clarabel
import highspy
import numpy as np
import scipy.sparse as sp

from matrices import Model

Outcome = tuple[str, float, float]  # the status, the objective and the seconds

VERSIONS = f"Clarabel {clarabel.__version__} and HiGHS {highspy.Highs().version()}"


def with_highs(m: Model, limit: float) -> Outcome:
    """Takes a linear model."""
    solver, lp, columns = highspy.Highs(), highspy.HighsLp(), m.A.tocsc()
    solver.setOptionValue("output_flag", False)
    solver.setOptionValue("time_limit", float(limit))
    lp.num_col_, lp.num_row_, lp.offset_ = len(m.c), len(m.lo), m.c0
    lp.col_cost_, lp.col_lower_, lp.col_upper_, lp.row_lower_, lp.row_upper_ = m.c, m.lb, m.ub, m.lo, m.hi
    lp.a_matrix_.start_, lp.a_matrix_.index_, lp.a_matrix_.value_ = columns.indptr, columns.indices, columns.data
    solver.passModel(lp)
    started = time.perf_counter()
    solver.run()
    seconds = time.perf_counter() - started
    return solver.modelStatusToString(solver.getModelStatus()).lower(), solver.getObjectiveValue(), seconds


def with_clarabel(m: Model, limit: float) -> Outcome:
    """The time includes Clarabel's set-up, in which it scales and orders the matrix."""
    rows, lo, hi = sp.vstack([m.A, sp.eye(len(m.c))]).tocsr(), np.r_[m.lo, m.lb], np.r_[m.hi, m.ub]
    same = lo == hi
    up, down = ~same & np.isfinite(hi), ~same & np.isfinite(lo)
    settings = clarabel.DefaultSettings()
    settings.verbose, settings.time_limit = False, limit
    cones = [clarabel.ZeroConeT(int(same.sum())), clarabel.NonnegativeConeT(int(up.sum() + down.sum()))]
    data = sp.triu(m.Q).tocsc(), m.c, sp.vstack([rows[same], rows[up], -rows[down]]).tocsc(), np.r_[hi[same], hi[up], -lo[down]]
    started = time.perf_counter()
    answer = clarabel.DefaultSolver(*data, cones, settings).solve()
    seconds = time.perf_counter() - started
    status = {"Solved": "optimal", "PrimalInfeasible": "infeasible"}.get(str(answer.status), str(answer.status))
    return status, answer.obj_val + m.c0, seconds
