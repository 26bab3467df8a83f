// Times M4RI on a matrix in the input format of f2-rank. Prints `name seconds rank` lines, each
// the best of three runs.
#include <m4ri/m4ri.h>

#include <algorithm>
#include <chrono>
#include <iostream>
#include <string>

template <class Echelonize>
void report(const char *name, const mzd_t *matrix, Echelonize echelonize) {
    double best = 1e9;
    int rank = 0;
    for (int round = 0; round < 3; round++) {
        mzd_t *copy = mzd_copy(nullptr, matrix);
        auto start = std::chrono::steady_clock::now();
        rank = echelonize(copy);
        std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
        best = std::min(best, elapsed.count());
        mzd_free(copy);
    }
    std::cout << name << ' ' << best << ' ' << rank << '\n';
}

int main() {
    std::ios::sync_with_stdio(false);
    int height, width;
    std::cin >> height >> width;
    mzd_t *matrix = mzd_init(height, width);
    std::string digits;
    for (int row = 0; row < height && std::cin >> digits; row++)
        for (int column = 0; column < width; column++)
            mzd_write_bit(matrix, row, column, digits[column] == '1');
    report("echelon-m4ri", matrix, [](mzd_t *copy) { return mzd_echelonize_m4ri(copy, 0, 0); });
    report("echelon-pluq", matrix, [](mzd_t *copy) { return mzd_echelonize_pluq(copy, 0); });
    report("reduced-m4ri", matrix, [](mzd_t *copy) { return mzd_echelonize_m4ri(copy, 1, 0); });
    report("reduced-pluq", matrix, [](mzd_t *copy) { return mzd_echelonize_pluq(copy, 1); });
}
