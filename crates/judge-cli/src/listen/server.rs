//! The HTTP side: who may post, and how much.

use super::problem::Problem;
use crate::console::report;
use anyhow::Result;
use http_body_util::{BodyExt, Limited};
use hyper::body::Incoming;
use hyper::header::ORIGIN;
use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper::{Method, Request, Response, StatusCode};
use hyper_util::rt::TokioIo;
use judge_run::printable;
use std::convert::Infallible;
use std::io::{self, ErrorKind};
use std::net::{Ipv4Addr, Ipv6Addr, TcpListener};
use std::time::Duration;
use tokio::time::{sleep, timeout};

const LARGEST_BODY_MIB: usize = 16;
/// A connection is closed after this long, so that idle ones do not pile up.
const PATIENCE: Duration = Duration::from_secs(30);
/// A browser names the sender of each POST, and a web page cannot pose as an extension.
const EXTENSION_ORIGINS: [&str; 2] = ["moz-extension://", "chrome-extension://"];

type Handler = fn(Problem) -> Result<()>;
type Refusal = (StatusCode, String);

/// One port, on this machine's own addresses alone.
pub struct Loopback {
    pub port: u16,
    listeners: Vec<TcpListener>,
}

impl Loopback {
    /// The extension posts to `localhost`, which may mean either IPv4 or IPv6.
    pub fn bind(port: u16) -> io::Result<Self> {
        let mut listeners = vec![TcpListener::bind((Ipv4Addr::LOCALHOST, port))?];
        let port = listeners[0].local_addr()?.port();
        match TcpListener::bind((Ipv6Addr::LOCALHOST, port)) {
            Ok(listener) => listeners.push(listener),
            Err(error) if error.kind() == ErrorKind::AddrInUse => return Err(error),
            Err(_no_ipv6_on_this_machine) => {}
        }
        Ok(Loopback { port, listeners })
    }

    /// Serves for ever. There is one thread, so `handler` gets one problem at a time.
    pub fn serve(self, handler: Handler) -> Result<()> {
        let mut runtime = tokio::runtime::Builder::new_current_thread();
        runtime.enable_all().build()?.block_on(async {
            for listener in self.listeners {
                listener.set_nonblocking(true)?;
                tokio::spawn(accept(listener.try_into()?, handler));
            }
            std::future::pending().await
        })
    }
}

async fn accept(listener: tokio::net::TcpListener, handler: Handler) {
    loop {
        let Ok((stream, _)) = listener.accept().await else {
            // We may be out of file descriptors, until some connections close.
            sleep(Duration::from_millis(100)).await;
            continue;
        };
        let service = service_fn(move |request| respond(request, handler));
        let connection = (http1::Builder::new().half_close(true).keep_alive(false))
            .serve_connection(TokioIo::new(stream), service);
        tokio::spawn(timeout(PATIENCE, connection));
    }
}

async fn respond(
    request: Request<Incoming>,
    handler: Handler,
) -> Result<Response<String>, Infallible> {
    let mut response = Response::default();
    if let Err((status, reason)) = receive(request, handler).await {
        let reason = printable(&reason, 300);
        report(&format!("error: a request is refused: {reason}"));
        *response.status_mut() = status;
        *response.body_mut() = reason + "\n";
    }
    Ok(response)
}

async fn receive(request: Request<Incoming>, handler: Handler) -> Result<(), Refusal> {
    for origin in request.headers().get_all(ORIGIN) {
        let origin = String::from_utf8_lossy(origin.as_bytes());
        if !EXTENSION_ORIGINS.iter().any(|it| origin.starts_with(it)) {
            let reason = format!("it comes from the web page {origin}");
            return Err((StatusCode::FORBIDDEN, reason));
        }
    }
    if request.method() != Method::POST {
        return Err((StatusCode::METHOD_NOT_ALLOWED, "it is no POST".into()));
    }
    let bad_request = |reason| (StatusCode::BAD_REQUEST, reason);
    let body = read_body(request.into_body()).await.map_err(bad_request)?;
    let problem = Problem::from_json(&body).map_err(bad_request)?;
    handler(problem).map_err(|error| (StatusCode::INTERNAL_SERVER_ERROR, format!("{error:#}")))
}

async fn read_body(mut body: Incoming) -> Result<Vec<u8>, String> {
    let is_announced =
        hyper::body::Body::size_hint(&body).lower() > (LARGEST_BODY_MIB as u64) << 20;
    if !is_announced
        && let Ok(whole) = Limited::new(&mut body, LARGEST_BODY_MIB << 20)
            .collect()
            .await
    {
        return Ok(whole.to_bytes().into());
    }
    // Closing on unread bytes would reset the connection, and the sender would miss the answer.
    while let Ok(Some(Ok(_))) = timeout(Duration::from_secs(1), body.frame()).await {}
    Err(format!(
        "its body is cut short, or over the limit of {LARGEST_BODY_MIB} MiB"
    ))
}
