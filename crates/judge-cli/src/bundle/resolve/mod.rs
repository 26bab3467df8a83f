//! Step 2: the program and the whole libraries are rewritten so that they can share one file.

mod atcoder;
mod attributes;
mod exports;
mod extern_crates;
mod lints;
mod paths;
mod shadows;

pub use atcoder::provide_crates;

use crate::bundle::compiler::Sides;
use crate::bundle::read::Library;
use crate::bundle::source::{layout, tokens};
use anyhow::Result;
use paths::Relocation;
use std::collections::{BTreeMap, BTreeSet};

pub struct Draft {
    pub solution: String,
    /// Each after those that it depends on.
    pub libraries: Vec<Library>,
    /// The module that holds the libraries, if their names would clash at the root.
    pub wrapper: Option<String>,
    pub sides: Sides,
    /// The lints that the libraries are spared.
    allowed: Vec<String>,
}

impl Draft {
    pub fn new(program: &str, mut libraries: Vec<Library>) -> Result<Self> {
        let names: Vec<String> = libraries.iter().map(|it| it.name.clone()).collect();
        let solution = match names.iter().any(|name| name == "proconio") {
            true => attributes::expand(program)?,
            false => program.into(),
        };
        let stream = tokens::lex(&solution)?;
        let wrapper = shadows::may_bind(stream.clone(), &names)
            .then(|| tokens::unused_name("library", &tokens::vocabulary(stream.clone())));
        let sides = Sides::of(stream.clone());
        let home = (wrapper.as_ref()).map_or("crate".into(), |name| format!("crate::{name}"));

        let mut exported = BTreeMap::new();
        for library in &mut libraries {
            let (body, macros) = exports::export_by_path(&library.body)?;
            library.body = body;
            exported.insert(library.name.clone(), macros);
        }
        let site = Site {
            home,
            own_macros: tokens::defined_macros(stream),
            exported,
        };
        for library in &mut libraries {
            library.body = site.place_library(library)?;
        }
        let (solution, mut allowed) = lints::relax(&site.place_solution(&solution)?)?;
        // Pruning leaves fields that nothing reads, and code that only other targets use.
        allowed.insert(0, "unused".into());
        Ok(Draft {
            solution: format!("{}\n", solution.trim_end()),
            libraries,
            wrapper,
            sides,
            allowed,
        })
    }

    /// The bundle, given what is left of each library's body.
    pub fn assemble(&self, bodies: &[Option<String>]) -> Result<String> {
        let visibility = if self.wrapper.is_some() { "pub " } else { "" };
        let allowed = self.allowed.join(", ");
        let mut modules = String::new();
        for (library, body) in self.libraries.iter().zip(bodies).rev() {
            if let Some(body) = body {
                let (name, body) = (&library.name, layout::compact(body)?);
                // Edition 2024 warns of what the library's own edition allows.
                let newer = match body.contains("unsafe fn") {
                    true => ", unsafe_op_in_unsafe_fn",
                    false => "",
                };
                modules += &format!("\n{}#[allow({allowed}{newer})]\n", library.heading);
                modules += &format!("{visibility}mod {name} {{\n{body}\n}} // mod {name}\n");
            }
        }
        if let Some(name) = self.wrapper.as_ref().filter(|_| !modules.is_empty()) {
            modules = format!("\nmod {name} {{{modules}}} // mod {name}\n");
        }
        Ok(format!("{}{modules}", self.solution))
    }

    pub fn unpruned(&self) -> Result<String> {
        let bodies = self.libraries.iter().map(|it| Some(it.body.clone()));
        self.assemble(&Vec::from_iter(bodies))
    }
}

/// What both sides need to know of the file that they will share.
struct Site {
    /// The path of the module that holds the libraries.
    home: String,
    /// The solution's macros.
    own_macros: BTreeSet<String>,
    /// The macros of each library.
    exported: BTreeMap<String, Vec<String>>,
}

impl Site {
    fn place_library(&self, library: &Library) -> Result<String> {
        let mut crates = library.dependencies.clone();
        crates.retain(|name| self.exported.contains_key(name));
        let imported = self.macros_of(&crates);
        // The solution comes first, so its macros would capture the library's calls.
        let defined = match self.own_macros.is_empty() {
            true => BTreeSet::new(),
            false => tokens::defined_macros(tokens::lex(&library.body)?),
        };
        let module_of = |name| imported.get(name).map_or("::std", String::as_str);
        let captured = self.own_macros.difference(&defined);
        let relocation = Relocation {
            home: &self.home,
            crates: &crates,
            own_name: Some(&library.name),
            macros: &(captured.map(|name| (name.clone(), module_of(name).into()))).collect(),
        };
        let body = relocation.apply(&library.body)?;
        match crates.is_empty() && self.exported[&library.name].is_empty() {
            true => Ok(body),
            false => self.with_narrow_reexports(&body),
        }
    }

    fn place_solution(&self, solution: &str) -> Result<String> {
        let crates = Vec::from_iter(self.exported.keys().cloned());
        let declared = extern_crates::find(solution, &crates)?;
        let mut macros = self.macros_of(&declared.with_macro_use);
        macros.retain(|name, _| {
            let owners = self.exported.values().filter(|it| it.contains(name));
            let may_be_another = owners.count() > 1 && declared.imported_names.contains(name);
            !self.own_macros.contains(name) && !may_be_another
        });
        let to_libraries = Relocation {
            home: &self.home,
            crates: &crates,
            own_name: None,
            macros: &macros,
        };
        let to_aliases = Relocation {
            home: "crate",
            crates: &declared.aliases,
            own_name: None,
            macros: &BTreeMap::new(),
        };
        let solution = to_aliases.apply(&to_libraries.apply(solution)?)?;
        self.with_narrow_reexports(&extern_crates::into_imports(
            &solution, &crates, &self.home,
        )?)
    }

    /// The macros that `crates` export, each with its module. A later crate's hide an earlier's.
    fn macros_of(&self, crates: &[String]) -> BTreeMap<String, String> {
        let of_crate = |owner: &String| {
            let module = format!("{}::{owner}", self.home);
            (self.exported[owner].iter()).map(move |name| (name.clone(), module.clone()))
        };
        crates.iter().flat_map(of_crate).collect()
    }

    fn with_narrow_reexports(&self, text: &str) -> Result<String> {
        let names = self.exported.values().flatten().chain(self.exported.keys());
        exports::narrow_reexports(text, names.cloned().collect())
    }
}

#[cfg(test)]
mod tests;
