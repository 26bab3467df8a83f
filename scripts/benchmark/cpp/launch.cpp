// launch PROGRAM: runs it on this stdin, discards its output, and prints its wall time in seconds
// and its peak memory in KiB. A child of Python would start with Python's peak memory.
#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <cstdio>

int main(int, char **arguments) {
    auto start = std::chrono::steady_clock::now();
    if (fork() == 0) {
        dup2(open("/dev/null", O_WRONLY), 1);
        execv(arguments[1], arguments + 1);
        _exit(127);
    }
    int status = 1;
    rusage usage{};
    wait3(&status, 0, &usage);
    std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
    std::printf("%f %ld\n", elapsed.count(), usage.ru_maxrss);
    return status != 0;
}
