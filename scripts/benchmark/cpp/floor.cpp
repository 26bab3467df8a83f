// The least that any solution must do: read the bytes.
#include <unistd.h>

int main() {
    static char buffer[1 << 16];
    while (read(0, buffer, sizeof buffer) > 0) {
    }
}
