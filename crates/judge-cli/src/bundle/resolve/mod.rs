//! Step 2: the program and the whole libraries are rewritten so that they can share one file.

mod attributes;
mod exports;
mod extern_crates;
mod globs;
mod lints;
mod paths;
mod shadows;

pub use attributes::NAMES as PROCONIO_ATTRIBUTES;

use crate::bundle::cache::{Cache, hash};
use crate::bundle::compiler::{Side, Sides};
use crate::bundle::read::Library;
use crate::bundle::source::{layout, tokens};
use anyhow::Result;
use paths::Relocation;
use std::collections::{BTreeMap, BTreeSet};

/// What proconio 0.5 exports, for where it is no part of the bundle.
const PROCONIO_MACROS: [&str; 4] = [
    "input",
    "input_interactive",
    "read_value",
    "read_value_interactive",
];

pub struct Draft {
    pub solution: String,
    /// Each after those that it depends on.
    pub libraries: Vec<Library>,
    /// Differs if `libraries` do.
    pub fingerprint: u64,
    /// The module that holds the libraries, if their names would clash at the root.
    pub wrapper: Option<String>,
    pub sides: Sides,
    /// The lints that the libraries are spared.
    allowed: Vec<String>,
}

impl Draft {
    pub fn new(
        program: &str,
        libraries: Vec<Library>,
        judge: &Side,
        cache: &Cache,
    ) -> Result<Self> {
        let names: Vec<String> = libraries.iter().map(|it| it.name.clone()).collect();
        let solution = match names.iter().any(|name| name == "proconio") {
            true => attributes::expand(program)?,
            false => program.into(),
        };
        let stream = tokens::lex(&solution)?;
        let wrapper = shadows::may_bind(stream.clone(), &names)
            .then(|| tokens::unused_name("library", &tokens::vocabulary(stream.clone())));
        let sides = Sides::of(stream.clone(), judge);
        let home = (wrapper.as_ref()).map_or("crate".into(), |name| format!("crate::{name}"));

        let mut site = Site {
            home,
            own_macros: tokens::defined_macros(stream),
            exported: BTreeMap::new(),
        };
        let fingerprint = hash((&site.home, &site.own_macros, &libraries));
        let (libraries, exported) = cache.get(fingerprint, || {
            let libraries = libraries.into_iter().map(|it| site.add_library(it));
            Ok((
                libraries.collect::<Result<Vec<_>>>()?,
                site.exported.clone(),
            ))
        })?;
        site.exported = exported;
        let (solution, mut allowed) = lints::relax(&site.place_solution(&solution)?)?;
        // Pruning leaves fields that nothing reads, and code that only other targets use.
        allowed.insert(0, "unused".into());
        Ok(Draft {
            solution: format!("{}\n", solution.trim_end()),
            libraries,
            fingerprint,
            wrapper,
            sides,
            allowed,
        })
    }

    /// The bundle, given what is left of each library's body.
    pub fn assemble(&self, bodies: &[Option<String>]) -> Result<String> {
        let visibility = self.wrapper.as_ref().map_or("", |_| "pub ");
        let mut modules = String::new();
        for (library, body) in self.kept(bodies).rev() {
            let (name, body) = (&library.name, layout::compact(body)?);
            modules += &format!("\n{}{}", library.heading, self.lints(&body));
            modules += &format!("{visibility}mod {name} {{\n{body}\n}} // mod {name}\n");
        }
        if let Some(name) = self.wrapper.as_ref().filter(|_| !modules.is_empty()) {
            modules = format!("\nmod {name} {{{modules}}} // mod {name}\n");
        }
        Ok(format!("{}{modules}", self.solution))
    }

    /// The libraries of which something is left, each with that part.
    pub fn kept<'a>(
        &'a self,
        bodies: &'a [Option<String>],
    ) -> impl DoubleEndedIterator<Item = (&'a Library, &'a str)> {
        (self.libraries.iter().zip(bodies)).filter_map(|(it, body)| Some((it, body.as_deref()?)))
    }

    /// The attribute that keeps the compiler quiet about `code`.
    fn lints(&self, code: &str) -> String {
        // Edition 2024 warns of what the library's own edition allows.
        let newer = match code.contains("unsafe fn") {
            true => ", unsafe_op_in_unsafe_fn",
            false => "",
        };
        format!("#[allow({}{newer})]\n", self.allowed.join(", "))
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
    /// Those that it depends on have been added.
    fn add_library(&mut self, mut library: Library) -> Result<Library> {
        let body = extern_crates::without_root_powers(&library.body)?;
        let (body, macros) = exports::export_by_path(&body)?;
        self.exported.insert(library.name.clone(), macros);
        library.body = body;
        library.body = self.place_library(&library)?;
        Ok(library)
    }

    fn place_library(&self, library: &Library) -> Result<String> {
        let mut crates = library.dependencies.clone();
        crates.retain(|name| self.exported.contains_key(name));
        let imported = self.macros_of(&crates);
        let declared = extern_crates::find(&library.body, &crates)?;
        let mut strays = self.own_macros.clone();
        strays.extend(self.macros_of(&declared.with_macro_use).into_keys());
        // The solution comes first, so its macros would capture the library's calls.
        let defined = match strays.is_empty() {
            true => BTreeSet::new(),
            false => tokens::defined_macros(tokens::lex(&library.body)?),
        };
        let own_module = format!("{}::{}", self.home, library.name);
        let module_of = |name| imported.get(name).map_or("::std", String::as_str);
        let captured = strays.difference(&defined);
        let relocation = Relocation {
            home: &self.home,
            crates: &crates,
            own_name: Some(&library.name),
            macros: &(captured.map(|name| (name.clone(), module_of(name).into()))).collect(),
        };
        let mut body = relocation.apply(&library.body)?;
        if !declared.aliases.is_empty() {
            body = Relocation::of_aliases(&own_module, &declared.aliases).apply(&body)?;
        }
        let body = extern_crates::into_imports(&body, &crates, &self.home)?;
        match crates.is_empty() && self.exported[&library.name].is_empty() {
            true => Ok(body),
            false => self.with_narrow_reexports(&body),
        }
    }

    fn place_solution(&self, solution: &str) -> Result<String> {
        let crates = Vec::from_iter(self.exported.keys().cloned());
        let mut exported = self.exported.clone();
        (exported.entry("proconio".into())).or_insert(PROCONIO_MACROS.map(String::from).into());
        let solution = &globs::settle(solution, &exported)?;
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
        let to_aliases = Relocation::of_aliases("crate", &declared.aliases);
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
