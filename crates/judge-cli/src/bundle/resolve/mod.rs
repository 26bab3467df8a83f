//! Step 2: the program and the whole libraries are rewritten so that they can share one file.

mod attributes;
mod callers;
mod exports;
mod extern_crates;
mod globs;
mod lints;
mod objections;
mod paths;
mod shadows;

pub use attributes::NAMES as PROCONIO_ATTRIBUTES;
pub use objections::NotInlined;

use crate::bundle::cache::{Cache, hash};
use crate::bundle::compiler::{Side, Sides};
use crate::bundle::read::Library;
use crate::bundle::source::{layout, macros, parse, range, tokens};
use anyhow::Result;
use callers::Reading;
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
    readings: Vec<Reading>,
    /// The program and the libraries, before any path was rewritten.
    as_written: String,
}

impl Draft {
    pub fn new(
        program: &str,
        mut libraries: Vec<Library>,
        judge: &Side,
        cache: &Cache,
    ) -> Result<Self> {
        let names: Vec<String> = libraries.iter().map(|it| it.name.clone()).collect();
        let solution = match names.iter().any(|name| name == "proconio") {
            true => attributes::expand(program)?,
            false => program.into(),
        };
        let solution = lints::pass_on_recursion_limit(&solution, &mut libraries)?;
        let (mut readings, mut as_written) = (Vec::new(), solution.clone());
        for library in &mut libraries {
            readings.extend(callers::decide(library, &solution)?);
            as_written += &format!("\n{}", library.body);
        }
        let stream = tokens::lex(&solution)?;
        let wrapper = shadows::may_bind(stream.clone(), &names)
            .then(|| tokens::unused_name("library", &tokens::vocabulary(stream.clone())));
        let sides = Sides::of(stream.clone(), judge);
        let home = (wrapper.as_ref()).map_or("crate".into(), |name| format!("crate::{name}"));

        let mut site = Site {
            home,
            names,
            own_macros: macros::names(stream),
            readings: &readings,
            called_bare: BTreeSet::new(),
            exported: BTreeMap::new(),
        };
        let fingerprint = hash((&site.home, &site.own_macros, &readings, &libraries));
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
            readings,
            as_written,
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
        let mut lints = self.allowed.clone();
        // Edition 2024 warns of or denies what the library's own edition allows. Older compilers
        // do not know the second lint.
        for (cause, lint) in [
            ("unsafe fn", "unsafe_op_in_unsafe_fn"),
            ("static mut", "unknown_lints, static_mut_refs"),
        ] {
            lints.extend(code.contains(cause).then(|| lint.into()));
        }
        format!("#[allow({})]\n", lints.join(", "))
    }
}

/// What both sides need to know of the file that they will share.
struct Site<'a> {
    /// The path of the module that holds the libraries.
    home: String,
    /// Those of all libraries.
    names: Vec<String>,
    /// The solution's macros.
    own_macros: BTreeSet<String>,
    readings: &'a [Reading],
    /// Those of the solution's macros whose names an exported macro calls.
    called_bare: BTreeSet<String>,
    /// The macros of each library.
    exported: BTreeMap<String, Vec<String>>,
}

impl Site<'_> {
    /// Those that it depends on have been added.
    fn add_library(&mut self, mut library: Library) -> Result<Library> {
        for definition in macros::exported(tokens::lex(&library.body)?) {
            let calls = macros::calls(definition.rules).into_iter();
            let calls = calls.filter(|it| it.is_bare && self.own_macros.contains(&it.name));
            self.called_bare.extend(calls.map(|it| it.name));
        }
        let (body, macros) = exports::export_by_path(&library.body)?;
        self.exported.insert(library.name.clone(), macros);
        library.body = body;
        library.body = self.place_library(&library)?;
        Ok(library)
    }

    fn place_library(&self, library: &Library) -> Result<String> {
        let mut crates = library.dependencies.clone();
        crates.retain(|name| self.names.contains(name));
        let imported = self.macros_of(&crates);
        let declared = extern_crates::find(&library.body, &crates)?;
        let mut strays = self.own_macros.clone();
        strays.extend(self.macros_of(&declared.with_macro_use).into_keys());
        // The solution comes first, so its macros would capture the library's calls.
        let defined = match strays.is_empty() {
            true => BTreeSet::new(),
            false => macros::names(tokens::lex(&library.body)?),
        };
        let own_module = format!("{}::{}", self.home, library.name);
        let module_of = |name| imported.get(name).map_or("::std", String::as_str);
        let captured = strays.difference(&defined);
        // An exported macro calls whichever macro of a name its caller has.
        let exported = self.exported[&library.name]
            .iter()
            .cloned()
            .chain(["$".into()]);
        let mut left = BTreeMap::from_iter(exported.map(|it| (it, self.called_bare.clone())));
        for reading in self.readings.iter().filter(|it| it.library == library.name) {
            let root = (reading.has_programs_root == Some(true)).then(|| "crate".into());
            left.entry(reading.name.clone()).or_default().extend(root);
        }
        let relocation = Relocation {
            left: &left,
            home: &self.home,
            crates: &crates,
            own_name: Some(&library.name),
            macros: &(captured.map(|name| (name.clone(), module_of(name).into()))).collect(),
        };
        let mut body =
            extern_crates::without_root_powers(&relocation.apply(&library.body)?, &own_module)?;
        // Where that caller is a library, it must not find the solution's.
        for name in self.called_bare.difference(&defined) {
            let start = parse(&body)?.attrs.last().map_or(0, |it| range(it).end);
            let rule = format!(
                "($($t:tt)*) => {{ {}::{name}! {{ $($t)* }} }}",
                module_of(name)
            );
            body.insert_str(start, &format!("\nmacro_rules! {name} {{ {rule} }}\n"));
        }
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
            left: &BTreeMap::new(),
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
            (self.exported.get(owner).into_iter().flatten())
                .map(move |name| (name.clone(), module.clone()))
        };
        crates.iter().flat_map(of_crate).collect()
    }

    fn with_narrow_reexports(&self, text: &str) -> Result<String> {
        let names = self.exported.values().flatten().chain(&self.names);
        exports::narrow_reexports(text, names.cloned().collect())
    }
}

#[cfg(test)]
mod tests;
