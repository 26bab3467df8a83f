// input: 0
// output: -1
use std::process::ExitCode;

static mut CALLS: u8 = 0;

struct Farewell;

impl Drop for Farewell {
    fn drop(&mut self) {
        println!("-1");
    }
}

fn main() -> ExitCode {
    let _farewell = Farewell;
    proconio::input!(r#type: u8);
    'search: {
        if r#type > 0 {
            break 'search;
        }
        unsafe { CALLS += 3 };
    }
    ExitCode::from(unsafe { CALLS })
}
