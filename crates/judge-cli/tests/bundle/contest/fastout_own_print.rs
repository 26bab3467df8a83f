// input:
// output: 1\n2\n3
use proconio::fastout;

#[fastout]
fn main() {
    println!("1");
    macro_rules! print {
        ($($value:expr),*) => { $(println!("{}", $value);)* };
    }
    print!(2, 3);
    {
        macro_rules! print {
            ($($text:tt)*) => { eprint!($($text)*) };
        }
        print!("aside");
        println!();
    }
}
