/** Files on SFTP, FTPS and FTP servers. */
@NullMarked
package stet.remote;

import org.jspecify.annotations.NullMarked;
