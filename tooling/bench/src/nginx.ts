import { spawnSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'

/** nginx either passes requests on to a server, or serves the files of a folder. */
type Job = { readonly upstream: string } | { readonly root: string }

export function hasNginx(): boolean {
  return spawnSync('nginx', ['-v']).error === undefined
}

/** Writes nginx's settings to `folder`, and gives the command that runs it as a single process. */
export function nginxCommand(folder: string, port: number, job: Job): string[] {
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path tmp;`)
  const settings = `daemon off; master_process off; pid nginx.pid; events {}
http {
  access_log off; ${temporary.join(' ')}
  ${'root' in job ? fileServer(port, job.root) : proxyServer(port, job.upstream)}
}
`
  mkdirSync(folder, { recursive: true })
  writeFileSync(`${folder}/nginx.conf`, settings)
  return ['nginx', '-p', folder, '-c', 'nginx.conf', '-e', 'stderr']
}

/** `sendfile` and `tcp_nopush` are on in Debian's own settings too. */
function fileServer(port: number, root: string): string {
  return `sendfile on; tcp_nopush on; types { text/css css; }
  server { listen 127.0.0.1:${port}; root "${root}"; }`
}

function proxyServer(port: number, upstream: string): string {
  return `upstream old { server ${new URL(upstream).host}; keepalive 64; }
  server {
    listen 127.0.0.1:${port};
    location / {
      proxy_pass http://old;
      proxy_http_version 1.1;
      proxy_set_header Connection "";
      proxy_set_header Host $http_host;
      proxy_set_header X-Forwarded-For $remote_addr;
      proxy_set_header X-Forwarded-Proto $scheme;
      proxy_set_header X-Forwarded-Host $http_host;
    }
  }`
}
