/** Files on servers, over FTP, FTPS and SFTP. */
@NullMarked
package stet.remote;

import org.jspecify.annotations.NullMarked;
