// m4ri rank|reduced|product|inverse: times each routine that M4RI has for the job, and prints a
// line `routine seconds digest` for each. examples/time-matrix/race.rs has the formats.
#include <m4ri/m4ri.h>

#include <algorithm>
#include <chrono>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <type_traits>
#include <vector>

using Clock = std::chrono::steady_clock;
// A routine is repeated for this long, and its best time counts.
constexpr std::chrono::milliseconds REPEAT_FOR{20};

// The operands of a case. Only a product has a right one.
struct Case {
    mzd_t *left, *right;
};
std::vector<Case> cases;

// Null at the end of the input.
mzd_t *read_matrix() {
    int height, width;
    if (std::scanf("%d %d", &height, &width) != 2 || std::getchar() != '\n') return nullptr;
    mzd_t *matrix = mzd_init(height, width);
    for (int row = 0; row < height; row++)
        if (std::fread(mzd_row(matrix, row), 8 * matrix->width, 1, stdin) != 1) std::exit(2);
    return matrix;
}

void mix(std::uint64_t &digest, int rank) { digest = 5 * digest + rank; }

void mix(std::uint64_t &digest, mzd_t *matrix) {
    for (int row = 0; row < matrix->nrows; row++)
        for (int index = 0; index < matrix->width; index++) {
            std::uint64_t first = std::uint64_t(row) * matrix->ncols + 64 * index;
            for (word ones = mzd_row(matrix, row)[index]; ones; ones &= ones - 1)
                digest = 5 * digest + first + __builtin_ctzll(ones) + 1;
        }
}

// `routine` may overwrite its left operand: it gets a copy, made off the clock. It returns a rank
// or a matrix.
template <class Routine>
void report(const char *name, Routine routine) {
    std::vector<Case> copies = cases;
    for (Case &copy : copies) copy.left = mzd_copy(nullptr, copy.left);
    auto pass = [&](auto use) {
        for (std::size_t at = 0; at < cases.size(); at++) mzd_copy(copies[at].left, cases[at].left);
        auto start = Clock::now();
        for (auto [left, right] : copies) {
            auto answer = routine(left, right);
            use(answer);
            if constexpr (std::is_pointer_v<decltype(answer)>)
                if (answer != left) mzd_free(answer);
        }
        return Clock::now() - start;
    };
    std::chrono::duration<double> best = std::chrono::hours(1);
    auto first_start = Clock::now();
    do best = std::min<decltype(best)>(best, pass([](auto) {}));
    while (Clock::now() - first_start < REPEAT_FOR);
    std::uint64_t digest = 0;
    pass([&](auto answer) { mix(digest, answer); });
    std::printf("%s %.12f %lu\n", name, best.count() / cases.size(), digest);
    for (Case &copy : copies) mzd_free(copy.left);
}

mzd_t *invert_by_solving(mzd_t *matrix, mzd_t *) {
    mzd_t *inverse = mzd_init(matrix->nrows, matrix->nrows);
    mzd_set_ui(inverse, 1);
    mzd_solve_left(matrix, inverse, 0, 0);
    return inverse;
}

mzd_t *invert_by_reducing(mzd_t *matrix, mzd_t *) {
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
    while (mzd_t *left = read_matrix()) cases.push_back({left, job == "product" ? read_matrix() : nullptr});
    if (cases.empty()) job = "";
    if (job == "rank") {
        report("mzd_echelonize", [](auto a, auto) { return mzd_echelonize(a, 0); });
        report("mzd_echelonize_m4ri", [](auto a, auto) { return mzd_echelonize_m4ri(a, 0, 0); });
        // This is what mzd_echelonize_pluq calls when it need not reduce.
        mzp_t *rows = mzp_init(cases[0].left->nrows), *columns = mzp_init(cases[0].left->ncols);
        report("mzd_ple", [&](auto a, auto) { return mzd_ple(a, rows, columns, 0); });
    } else if (job == "reduced") {
        report("mzd_echelonize", [](auto a, auto) { return mzd_echelonize(a, 1), a; });
        report("mzd_echelonize_m4ri", [](auto a, auto) { return mzd_echelonize_m4ri(a, 1, 0), a; });
        report("mzd_echelonize_pluq", [](auto a, auto) { return mzd_echelonize_pluq(a, 1), a; });
    } else if (job == "product") {
        report("mzd_mul", [](auto a, auto b) { return mzd_mul(nullptr, a, b, 0); });
        report("mzd_mul_m4rm", [](auto a, auto b) { return mzd_mul_m4rm(nullptr, a, b, 0); });
    } else if (job == "inverse") {
        report("mzd_inv_m4ri", [](auto a, auto) { return mzd_inv_m4ri(nullptr, a, 0); });
        report("mzd_solve_left", invert_by_solving);
        report("mzd_echelonize_pluq", invert_by_reducing);
    } else {
        std::fputs("usage: m4ri rank|reduced|product|inverse <OPERANDS\n", stderr);
        return 2;
    }
}
