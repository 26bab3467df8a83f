// m4ri rank|reduced|product|inverse: times each routine that M4RI has for the job, and prints a
// line `routine seconds digest` for each. examples/time-matrix.rs describes the input.
#include <m4ri/m4ri.h>

#include <algorithm>
#include <chrono>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string>

using Clock = std::chrono::steady_clock;
// A routine is repeated for this long, and its best time counts.
constexpr std::chrono::milliseconds REPEAT_FOR{40};

mzd_t *read_matrix() {
    int height, width;
    if (std::scanf("%d %d", &height, &width) != 2 || std::getchar() != '\n') std::exit(2);
    mzd_t *matrix = mzd_init(height, width);
    for (int row = 0; row < height; row++)
        if (std::fread(mzd_row(matrix, row), (width + 7) / 8, 1, stdin) != 1) std::exit(2);
    return matrix;
}

std::uint64_t digest(mzd_t *matrix) {
    std::uint64_t digest = 0;
    for (int row = 0; row < matrix->nrows; row++)
        for (int index = 0; index < matrix->width; index++) {
            std::uint64_t first = std::uint64_t(row) * matrix->ncols + 64 * index;
            for (word ones = mzd_row(matrix, row)[index]; ones; ones &= ones - 1)
                digest = 5 * digest + first + __builtin_ctzll(ones) + 1;
        }
    return digest;
}

// `routine` gets a copy of `operand`, made off the clock, and returns the matrix of its answer.
template <class Routine>
void report(const char *name, const mzd_t *operand, Routine routine, const int *rank = nullptr) {
    auto first_start = Clock::now();
    std::chrono::duration<double> best = std::chrono::hours(1);
    for (bool is_last = false; !is_last;) {
        mzd_t *copy = mzd_copy(nullptr, operand);
        auto start = Clock::now();
        mzd_t *answer = routine(copy);
        best = std::min<decltype(best)>(best, Clock::now() - start);
        is_last = Clock::now() - first_start >= REPEAT_FOR;
        if (is_last) std::printf("%s %.9f %lu\n", name, best.count(), rank ? *rank : digest(answer));
        if (answer != copy) mzd_free(answer);
        mzd_free(copy);
    }
}

void report_elimination(const mzd_t *matrix, bool reduce) {
    int rank = 0;
    auto in_place = [&](const char *name, auto echelonize) {
        auto routine = [&](mzd_t *copy) { return rank = echelonize(copy), copy; };
        report(name, matrix, routine, reduce ? nullptr : &rank);
    };
    in_place("mzd_echelonize", [&](mzd_t *a) { return mzd_echelonize(a, reduce); });
    in_place("mzd_echelonize_m4ri", [&](mzd_t *a) { return mzd_echelonize_m4ri(a, reduce, 0); });
    if (reduce)
        return in_place("mzd_echelonize_pluq", [](mzd_t *a) { return mzd_echelonize_pluq(a, 1); });
    // This is what mzd_echelonize_pluq calls when it need not reduce.
    mzp_t *rows = mzp_init(matrix->nrows), *columns = mzp_init(matrix->ncols);
    in_place("mzd_ple", [&](mzd_t *a) { return mzd_ple(a, rows, columns, 0); });
}

mzd_t *invert_by_solving(mzd_t *matrix) {
    mzd_t *inverse = mzd_init(matrix->nrows, matrix->nrows);
    mzd_set_ui(inverse, 1);
    mzd_solve_left(matrix, inverse, 0, 0);
    return inverse;
}

mzd_t *invert_by_reducing(mzd_t *matrix) {
    int size = matrix->nrows;
    mzd_t *both = mzd_init(size, 2 * size);
    mzd_copy(both, matrix);
    for (int row = 0; row < size; row++) mzd_write_bit(both, row, size + row, 1);
    mzd_echelonize_pluq(both, 1);
    mzd_submatrix(matrix, both, 0, size, size, 2 * size);
    mzd_free(both);
    return matrix;
}

int main(int count, char **arguments) {
    std::string job = count == 2 ? arguments[1] : "";
    if (job == "rank" || job == "reduced") {
        report_elimination(read_matrix(), job == "reduced");
    } else if (job == "product") {
        const mzd_t *left = read_matrix(), *right = read_matrix();
        report("mzd_mul", left, [&](mzd_t *a) { return mzd_mul(nullptr, a, right, 0); });
        report("mzd_mul_m4rm", left, [&](mzd_t *a) { return mzd_mul_m4rm(nullptr, a, right, 0); });
    } else if (job == "inverse") {
        const mzd_t *matrix = read_matrix();
        report("mzd_inv_m4ri", matrix, [](mzd_t *a) { return mzd_inv_m4ri(nullptr, a, 0); });
        report("mzd_solve_left", matrix, invert_by_solving);
        report("mzd_echelonize_pluq", matrix, invert_by_reducing);
    } else {
        std::fputs("usage: m4ri rank|reduced|product|inverse\n", stderr);
        return 2;
    }
}
