
/// Delete this test if the solution need not refuse bad input.
#[test]
fn input_contract() {
    problem().check_input_contract(generate);
}
