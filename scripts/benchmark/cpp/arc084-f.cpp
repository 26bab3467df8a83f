// Euclid's algorithm on arrays of words, then one more division to place X among the multiples.
#include <utility>

#include "wide.hpp"

using Polynomial = Bits<64>;
constexpr u64 MODULUS = 998244353;

void reduce(Polynomial &rest, const Polynomial &divisor) {
    int degree = divisor.top(), last = degree / 64;
    for (int top = rest.top(); top >= degree; top = rest.top(top)) {
        u64 *target = rest.words + (top - degree) / 64;
        int offset = (top - degree) % 64;
        target[0] ^= divisor.words[0] << offset;
        for (int at = 1; at <= last + 1; at++)
            target[at] ^= divisor.words[at] << offset | divisor.words[at - 1] >> 1 >> (63 - offset);
    }
}

int main() {
    u64 n = read_number();
    Polynomial limit = Polynomial::read(), pair[2] = {}, *gcd = pair, *other = pair + 1;
    while (n--) {
        for (*other = Polynomial::read(); other->top() >= 0; std::swap(gcd, other))
            reduce(*gcd, *other);
    }
    u64 count = 0;
    for (int at = limit.top(), degree = gcd->top(); at >= degree; at--)
        count = (2 * count + limit[at]) % MODULUS;
    Polynomial rest = limit;
    reduce(rest, *gcd);
    write_number((count + (rest.top() < 0 || limit[rest.top()])) % MODULUS);
}
