//! Running the `.in` and `.out` pairs of a problem.

use crate::Problem;
use crate::text::decode;
use std::path::{Path, PathBuf};

impl Problem {
    /// Checks every `testdata/NAME/*.in` against its `.out`, and likewise under `JUDGE_SAMPLES`.
    /// It fails if `testdata` has no sample, or if a file lacks its partner.
    #[track_caller]
    pub fn check_samples(&self) {
        let own = self.root.join("testdata").join(&self.name);
        let mut inputs = sample_inputs(&own);
        assert!(
            !inputs.is_empty(),
            "{} has no samples: add sample-1.in and sample-1.out to {}",
            self.name,
            own.display()
        );
        if let Some(extra) = std::env::var_os("JUDGE_SAMPLES") {
            let extra = self.root.join(extra);
            assert!(
                extra.is_dir(),
                "JUDGE_SAMPLES: {} is no folder",
                extra.display()
            );
            inputs.extend(sample_inputs(&extra.join(&self.name)));
        }
        let faults: Vec<String> = (inputs.iter())
            .filter_map(|input| {
                Some(format!(
                    "{}: {}",
                    input.display(),
                    self.try_sample(input).err()?
                ))
            })
            .collect();
        assert!(faults.is_empty(), "{}", faults.join("\n"));
    }

    fn try_sample(&self, input: &Path) -> Result<(), String> {
        let read = |path: &Path| {
            std::fs::read(path).map_err(|error| format!("cannot read {}: {error}", path.display()))
        };
        let expected = read(&input.with_extension("out"))?;
        self.judge(&read(input)?, &decode(&expected))
    }
}

/// The `.in` path of each sample in `folder`, whichever half of the pair is there.
fn sample_inputs(folder: &Path) -> Vec<PathBuf> {
    let mut inputs: Vec<PathBuf> = (std::fs::read_dir(folder).into_iter().flatten())
        .map(|entry| entry.expect("cannot list the samples").path())
        .filter(|path| {
            path.extension()
                .is_some_and(|end| end == "in" || end == "out")
        })
        .map(|path| path.with_extension("in"))
        .collect();
    inputs.sort();
    inputs.dedup();
    inputs
}
