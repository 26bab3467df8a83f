base + xor_basis::power_of_two(2, 9) // A comment ends the file.
