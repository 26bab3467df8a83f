#include "quick_basis.hpp"

int main() {
    const int primes[] = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67};
    u64 masks[71] = {};
    for (int value = 2; value <= 70; value++)
        for (int i = 0; i < 19; i++)
            if (value % primes[i] == 0) masks[value] = masks[value / primes[i]] ^ 1 << i;
    u64 n = read_number(), count = 1;
    Basis basis;
    for (u64 i = 0; i < n; i++) basis.insert(masks[read_number()]);
    for (u64 exponent = n - basis.rank, base = 2; exponent; exponent /= 2) {
        if (exponent % 2) count = count * base % MODULUS;
        base = base * base % MODULUS;
    }
    write_line(count - 1);
}
